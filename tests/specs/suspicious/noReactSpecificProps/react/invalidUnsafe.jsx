<b className="count" />;
