// should not generate diagnostics
<Image src="/harbour.jpg" alt="The harbour" width={640} height={360} />;
<picture><source srcSet="/harbour.avif" /><img src="/harbour.jpg" alt="" /></picture>;
const withoutAttributes = <img />;
