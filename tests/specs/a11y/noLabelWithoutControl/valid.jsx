// should not generate diagnostics
<label htmlFor="postcode">Postcode</label>;
<label>Postcode <span><input /></span></label>;
<label for="postcode">{caption}</label>;
<label><select aria-label={caption} /></label>;
