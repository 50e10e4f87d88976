import { forwardRef, type RefObject as Ref } from "react";
const Lamp = forwardRef<Bulb, Level>((props, ref) => null);
