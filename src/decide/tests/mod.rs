mod entries;
mod limits;
mod methods;
mod prices;
