export function allowed(reply: Response) { throw reply; }
export function untyped(value: any) { throw value; }
try {} catch (caught) { throw caught; }
