// should not generate diagnostics
<li class={["step", { done: isDone }]} />;
<li class={classFor(step)} />;
<li id="without-value" class />;
