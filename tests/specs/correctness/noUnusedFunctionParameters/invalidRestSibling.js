const withoutId = ({ id, ...fields }) => fields;
