// should not generate diagnostics
<img src="pier.jpg" alt="The pier at dusk" />;
<img src="pier.jpg" alt="Photographers on the pier" />;
<img src="pier.jpg" alt="A photo" aria-hidden />;
<img src={url} alt={`By ${image}`} />;
