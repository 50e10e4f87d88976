export * as date_tools from "./dates";
export const { id: renamed_in_pattern } = user;
export namespace shop_tools {}
export class Meter {
  get class_getter() { return 1; }
  set class_setter(to) {}
  static { const NOT_GLOBAL = 1; }
}
export const lamp = { object_method() {}, get object_getter() { return 1; } };
export function outer() { function POST() {} }
export const _exported_with_underscore = 1;
const _used_with_underscore = 1;
log(_used_with_underscore);
declare global { function track(parameter_in_augmentation: string): void; }
declare function ambient<type_parameter>(ambient_parameter: type_parameter): void;
declare global { interface Window { member_in_augmentation: string } }
