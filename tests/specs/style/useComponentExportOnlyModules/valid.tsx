/* should not generate diagnostics */
interface Props {}
export const Banner = (props) => <aside {...props} />;
export const Sticky = memo(Banner);
export { type Props };
export { tones } from "./tones";
export default Banner;
