import { type Edit, type Edits, textOf } from "ecotone";
import {
  addImport,
  type CallExpression,
  fileOf,
  findProperty,
  isFunction,
  isOfType,
  type Node,
  type NodeOf,
  originOf,
  replaceExpression,
  type SemanticModel,
  tokenBefore,
} from "ecotone/js";

type Props = NodeOf<"Identifier" | "ObjectPattern">;

/** The edits that turn a call of `forwardRef` into a plain component, unless that takes more than its parameters. */
export function refAsProp(call: CallExpression, model: SemanticModel): Edits | undefined {
  const [fn, extra] = call.arguments;
  if (!isFunction(fn) || extra || fn.params.length > 2) return undefined;
  const [props, ref] = fn.params;
  if (!props) return call.typeArguments ? undefined : replaceExpression(call, fn);
  if (!isOfType(props, "Identifier", "ObjectPattern") || findProperty(props, "ref")) return undefined;
  if (ref && ref.type !== "Identifier") return undefined;

  const annotation = annotationFor(call, props, ref, model);
  if (!annotation) return undefined;
  const parameter = patternFor(props, ref?.name) + annotation.text;
  const isBare = props.start === fn.start || tokenBefore(props)?.text !== "(";
  const { text } = fileOf(call);
  const component =
    text.slice(fn.start, props.start) +
    (isBare ? `(${parameter})` : parameter) +
    text.slice((ref ?? props).end, fn.end);
  return [replaceExpression(call, component), annotation.addedImport];
}

function patternFor(props: Props, refName: string | undefined): string {
  const entry = refName === "ref" ? "ref" : `ref: ${refName}`;
  if (props.type === "Identifier") return refName ? `{ ${entry}, ...${props.name} }` : props.name;

  const { text, lines } = fileOf(props);
  const end = props.typeAnnotation?.start ?? props.end;
  const last = props.properties.at(-1);
  if (!refName) return text.slice(props.start, end);
  if (!last) return `{ ${entry} }`;
  const isOnOwnLine = lines.lineOf(last.start) > lines.lineOf(props.start);
  const separator = isOnOwnLine ? `,\n${lines.indentationAt(last.start)}` : ", ";
  return last.type === "RestElement"
    ? text.slice(props.start, last.start) + entry + separator + text.slice(last.start, end)
    : text.slice(props.start, last.end) + separator + entry + text.slice(last.end, end);
}

/** The type of the props with `ref` added, from the parameters' own types or else from the call's. */
function annotationFor(
  call: CallExpression,
  props: Props,
  ref: NodeOf<"Identifier"> | undefined,
  model: SemanticModel,
): { text: string; addedImport?: Edit } | undefined {
  const [handleType, givenProps] = call.typeArguments?.params ?? [];
  const propsType = props.typeAnnotation?.typeAnnotation ?? givenProps;
  const refType = ref?.typeAnnotation?.typeAnnotation;
  if (refType) return { text: withRef(propsType, textOf(refType)) };
  if (!propsType && !handleType) return { text: "" };

  const generic = `Ref<${handleType ? textOf(handleType) : "unknown"}>`;
  const { callee } = call;
  if (callee.type === "MemberExpression") return { text: withRef(propsType, `${textOf(callee.object)}.${generic}`) };
  const source = originOf(callee)?.source;
  const existing = model.lookup("Ref", call, "type");
  if (!source) return undefined;
  const text = withRef(propsType, generic);
  if (!existing) return { text, addedImport: addImport(fileOf(call), "type Ref", source) };
  const isReactRef = model.imports.some(
    (each) => each.binding === existing && each.source === source && each.name === "Ref",
  );
  return isReactRef ? { text } : undefined;
}

function withRef(propsType: Node | undefined, refType: string): string {
  const addition = `{ ref?: ${refType} }`;
  if (!propsType) return `: ${addition}`;
  const bindsLoosely = isOfType(propsType, "TSUnionType", "TSConditionalType", "TSFunctionType");
  return `: ${bindsLoosely ? `(${textOf(propsType)})` : textOf(propsType)} & ${addition}`;
}
