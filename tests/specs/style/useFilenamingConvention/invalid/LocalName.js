const LocalName = 0;
export { LocalName as total };
