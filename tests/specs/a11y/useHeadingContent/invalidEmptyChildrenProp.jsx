<h1 children={null} />;
