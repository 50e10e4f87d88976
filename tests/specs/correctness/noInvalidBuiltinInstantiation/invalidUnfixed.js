optionalCall = WeakRef?.(target);
optionalGlobal = globalThis?.WeakRef(target);
