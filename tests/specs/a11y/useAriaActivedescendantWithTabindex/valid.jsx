// should not generate diagnostics
<ul role="listbox" aria-activedescendant={activeId} tabIndex={0} />;
<textarea aria-activedescendant={activeId} />;
<Options aria-activedescendant={activeId} />;
