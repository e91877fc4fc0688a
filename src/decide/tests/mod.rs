mod entries;
mod limits;
mod methods;
