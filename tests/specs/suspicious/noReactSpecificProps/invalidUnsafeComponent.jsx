<Badge className="new"><b className="count" /></Badge>;
