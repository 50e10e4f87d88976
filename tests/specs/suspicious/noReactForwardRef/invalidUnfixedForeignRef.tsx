import { forwardRef } from "react";
import type { Ref } from "./git";
const Lamp = forwardRef<Bulb, Level>((props, ref) => null);
