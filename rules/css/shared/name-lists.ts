/** Whether an option's list of names has `name`, in any case. */
export function isListed(names: readonly string[], name: string): boolean {
  return names.some((listed) => listed.toLowerCase() === name.toLowerCase());
}
