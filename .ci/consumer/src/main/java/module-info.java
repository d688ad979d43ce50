open module org.example {
    requires dev.arraylike;
}
