<img src="/harbour.jpg" alt="The harbour" />;
<figure><img src="/not-in-a-picture.jpg" alt="" /></figure>;
