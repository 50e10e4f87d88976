<div aria-activedescendant={optionId} tabIndex={0} />;
