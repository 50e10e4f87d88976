<img src="pier.jpg" alt="A photo of the pier" />;
<img src={url} alt={`Profile Picture for ${user}`} aria-hidden="false" />;
