<img src="/harbour.avif" alt="The harbour" />;
<img src="/harbour.avif" alt="" height={360} />;
