import { forwardRef, type Ref } from "react";
const WithHandleTypeOnly = forwardRef<Bulb>((props, ref) => null);
const WithPropsTypeOnly = forwardRef((props: Level, ref) => null);
function withLocalRef<Ref>() {
  return forwardRef<Bulb, Level>((props, ref) => null);
}
