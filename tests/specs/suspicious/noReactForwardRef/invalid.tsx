import React, { forwardRef } from "react";
const Knob = forwardRef<SVGElement, Round | Flat>((props, handle) => <svg ref={handle} {...props} />);
const Dial = forwardRef<SVGElement, Round>(({ angle, ...rest }, ref) => <svg ref={ref} {...rest} />);
const Gauge = React.forwardRef(function Gauge({ level }: Level, ref: Handle) {});
const Lamp = React.forwardRef<Bulb, Level>(props => null);
const Switch = forwardRef(renderSwitch);
