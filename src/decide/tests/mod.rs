mod limits;
mod methods;
