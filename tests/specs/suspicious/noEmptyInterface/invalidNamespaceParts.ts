export namespace Shop { export interface InBothParts {} }
export namespace Shop { export interface InBothParts { id: string } }
export namespace Shop { export interface InOnePart {} }

interface Shadowed {}
function run() { interface Shadowed { id: string } }
