// should not generate diagnostics
<Dialog><input autoFocus /></Dialog>;
<Kit.Dialog><form><input autoFocus /></form></Kit.Dialog>;
