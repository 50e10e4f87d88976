<label className="caption">Town</label>;
<label htmlFor="town" class="a" className="b">Town</label>;
