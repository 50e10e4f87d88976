<img src="/harbour.jpg" alt="The harbour" />;
