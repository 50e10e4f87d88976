<svg:rect width={4} height={4} />;
