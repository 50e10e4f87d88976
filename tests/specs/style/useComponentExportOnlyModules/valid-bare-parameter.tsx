// should not generate diagnostics
export const Banner = props => <aside {...props} />;
export const height = 40;
