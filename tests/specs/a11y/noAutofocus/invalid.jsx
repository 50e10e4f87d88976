<input name="coupon" autoFocus />;
<aside popover="false"><textarea autoFocus={isNew /* first visit */} /></aside>;
