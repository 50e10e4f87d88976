import { forwardRef } from "react";
const WithoutParameters = forwardRef(() => <hr />);
const WithoutRef = forwardRef(({ angle }) => <svg rotate={angle} />);
const WithEmptyPattern = forwardRef(({}, ref) => <svg ref={ref} />);
const AsyncWithoutParentheses = forwardRef(async props => <svg {...props} />);
const WithPropsOnOwnLines = forwardRef(({
  angle,
}, ref) => <svg ref={ref} rotate={angle} />);
