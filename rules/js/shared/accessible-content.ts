import {
  attributeExpression,
  constantValue,
  findAttribute,
  hasSpread,
  isAttributeOn,
  isDomElement,
  type JSXElement,
  type JSXFragment,
  type JSXOpeningElement,
  type Node,
} from "ecotone/js";

/** Whether a screen reader may find something to read among the children. */
export function hasAccessibleChild({ children }: JSXElement | JSXFragment): boolean {
  return children.some((child) => {
    switch (child.type) {
      case "JSXText":
        return child.value.trim() !== "";
      case "JSXExpressionContainer":
        return mayBeTruthy(child.expression);
      case "JSXFragment":
        return hasAccessibleChild(child);
      case "JSXElement":
        return (
          !isDomElement(child.openingElement) || !isAttributeOn(findAttribute(child.openingElement, "aria-hidden"))
        );
      default:
        return true;
    }
  });
}

/** Whether the element may get its content through its attributes. */
export function hasContentProp(element: JSXOpeningElement): boolean {
  const content = attributeExpression(findAttribute(element, "children"));
  return (
    (content !== undefined && mayBeTruthy(content)) ||
    hasSpread(element) ||
    findAttribute(element, "dangerouslySetInnerHTML") !== undefined
  );
}

function mayBeTruthy(node: Node): boolean {
  const constant = constantValue(node);
  return !constant || Boolean(constant.value);
}
