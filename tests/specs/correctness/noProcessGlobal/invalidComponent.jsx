export const Version = () => <p>{process.env.VERSION}</p>;
