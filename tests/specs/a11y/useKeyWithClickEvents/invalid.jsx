<li onClick={choose}>Oslo</li>;
<a onClick={choose} {...rest}>Oslo</a>;
