// should not generate diagnostics
type Transfer = Call<["to", 250n], -75n>;
print(stringify(order, null, 4));
print(yaml.stringify(order, 8));
