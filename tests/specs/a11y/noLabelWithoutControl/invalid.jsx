<label>Postcode</label>;
<label htmlFor="postcode" aria-label=" " />;
<label><select /></label>;
<label>Postcode {field}</label>;
<label htmlFor="label-without-value" aria-label />;
