<Layout>
  <Checkout />;
</Layout>;
