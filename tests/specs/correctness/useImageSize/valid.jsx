// should not generate diagnostics
<img src="/harbour.avif" alt="The harbour" width={640} height={360} />;
<Image src="/harbour.avif" />;
