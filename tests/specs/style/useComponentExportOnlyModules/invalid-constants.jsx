export const Banner = () => <aside />;
export const allowedTemplate = `plain`;
export const interpolated = `${brand} banner`;
export const computed = measure();
