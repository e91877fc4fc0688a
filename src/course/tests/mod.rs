mod class;
mod exercise;
mod practice;
