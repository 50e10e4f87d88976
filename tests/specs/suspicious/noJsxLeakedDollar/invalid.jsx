<title>${page} of ${pages}</title>;
const afterOtherText = <h1>Hello, ${name}</h1>;
