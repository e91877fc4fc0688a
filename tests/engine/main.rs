//! Tests of the command and the library from outside, in one program so that they link once.

mod cases;
mod command;
mod grade;
mod support;
