import { wordsOf } from "../../shared/words.js";
import { BUBBLING_EVENTS, HTML_PROPS, MEDIA_EVENTS, PROPS_BY_TAGS, REACT_PROPS, SVG_PROPS } from "./names.js";

type Version = readonly [major: number, minor: number];

/** The limits of a prop that React knows. */
export interface DomProp {
  /** The only elements that take it. */
  readonly tags?: readonly string[];
  /** The React that introduced it. */
  readonly since?: Version;
  /** The React that gave it another name. */
  readonly until?: Version;
}

let props: Map<string, DomProp> | undefined;
let spellings: Map<string, string> | undefined;

/** Every prop of DOM elements by name, without `aria-*` and `data-*`. The table is built on the first call. */
export function domProps(): ReadonlyMap<string, DomProp> {
  if (props) return props;
  const table = new Map<string, DomProp>();
  const add = (names: string, limits: DomProp = {}): void => {
    for (const name of wordsOf(names)) table.set(name, limits);
  };
  add(`${REACT_PROPS} ${HTML_PROPS} ${SVG_PROPS} onMouseEnter onMouseLeave onPointerEnter onPointerLeave onToggle`);
  // Any ancestor can capture an event, even one that only some elements fire.
  add(handlersOf(`${BUBBLING_EVENTS} ${MEDIA_EVENTS} Load Error`));
  add(MEDIA_EVENTS.replace(/\w+/g, "on$&"), { tags: ["audio", "video"] });
  for (const [tags, names] of Object.entries(PROPS_BY_TAGS)) add(names, { tags: wordsOf(tags) });

  add("popovertarget popovertargetaction", { until: [19, 0] });
  add("popoverTarget popoverTargetAction onBeforeToggle precedence", { since: [19, 0] });
  add(handlersOf("ScrollEnd TransitionCancel TransitionRun TransitionStart"), { since: [19, 0] });
  add(handlersOf("FullscreenChange FullscreenError"), { since: [19, 3] });
  add("credentialless", { since: [19, 3], tags: ["iframe"] });
  add("maskType", { since: [19, 3], tags: ["mask"] });
  props = table;
  return props;
}

/** React's name for an attribute that is written as in HTML or SVG, or in the wrong case. */
export function reactSpellingOf(name: string): string | undefined {
  spellings ??= new Map([
    ...[...domProps()].flatMap(([each, { until }]) => (until ? [] : [[each.toLowerCase(), each] as const])),
    ["class", "className"],
    ["for", "htmlFor"],
    ["ondblclick", "onDoubleClick"],
  ]);
  return spellings.get(name.replace(/[-:]/g, "").toLowerCase());
}

function handlersOf(events: string): string {
  return events.replace(/\w+/g, "on$& on$&Capture");
}
