// should not generate diagnostics
class Query {}
export default class Orders {}
