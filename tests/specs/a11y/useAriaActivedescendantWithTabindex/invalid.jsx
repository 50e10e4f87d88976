<ul role="listbox" aria-activedescendant={activeId} />;
