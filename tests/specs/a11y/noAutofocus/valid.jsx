// should not generate diagnostics
<dialog><input name="coupon" autoFocus /></dialog>;
<aside popover="auto">{isOpen && <textarea autoFocus />}</aside>;
<SearchBox autoFocus />;
