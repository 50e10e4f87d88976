import { forwardRef } from "react";
const WithExtraArgument = forwardRef((props, ref) => null, settings);
const WithThirdParameter = forwardRef((props, ref, context) => null);
const TypedWithoutParameters = forwardRef<Bulb, Level>(() => null);
const WithDefaultProps = forwardRef((props = {}, ref) => null);
const WithRefAmongProps = forwardRef(({ ref }, handle) => null);
const WithDestructuredRef = forwardRef((props, { current }) => null);
