<li class={classnames("step", { done: isDone })} />;
