#pragma once

// A page as teams write them: a layout, four partials, joined URLs and CSS values.

#include <stubble/stubble.hpp>

namespace bench::shop_views {

inline constexpr auto frame = STUBBLE(R"html(<!doctype html>
<html lang="{{site.language}}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{{+title}}Books{{/title}} | {{site.name}}</title>
<link rel="stylesheet" href="{{site.assets}}/css/site.css">
<style>:root { --accent: {{site.accent}}; }</style>
</head>
<body class="min-h-screen bg-stone-50 text-stone-900">
{{> header}}
<main id="content" class="mx-auto max-w-5xl px-4">{{+main}}{{/main}}</main>
{{> footer}}
<script>window.visitor = {id: {{user.id}}, name: "{{user.name}}"};</script>
</body>
</html>
)html");

inline constexpr auto header =
    STUBBLE(R"html(<header class="flex items-center justify-between border-b">
<a class="text-2xl font-serif" href="{{site.base}}/">{{site.name}}</a>
<nav aria-label="Departments"><ul class="flex gap-4">{{#each site.menu}}<li><a href="{{url}}"{{#if is_current}} aria-current="page"{{/if}}>{{label}}</a></li>{{/each}}</ul></nav>
<form role="search" action="/search"><input name="q" value="{{query}}" placeholder="Title or author"></form>
<a class="account" href="/customers/{{user.id}}"><img src="{{user.avatar}}" alt="" width="32" height="32">{{user.name}}{{#if user.is_member}} <b>{{user.points}} points</b>{{/if}}</a>
</header>)html");

inline constexpr auto footer = STUBBLE(R"html(<footer class="mt-12 border-t py-6 text-sm">
<ul class="flex gap-4">{{#each site.legal}}<li><a rel="nofollow" href="{{url}}">{{label}}</a></li>{{/each}}</ul>
<p>&copy; {{site.year}} {{site.name}}. Questions? Write to <a href="mailto:{{site.email}}">{{site.email}}</a>.</p>
</footer>)html");

inline constexpr auto address = STUBBLE(
    R"html(<address class="rounded border p-3 not-italic"><b>{{recipient}}</b><br>{{street}}<br>{{postcode}} {{town}}{{#if note}}<br><i>{{note}}</i>{{/if}}</address>)html");

inline constexpr auto book = STUBBLE(
    R"html(<article class="book rounded shadow" id="book-{{id}}" style="border-color: {{colour}}">
<a href="{{@root.site.base}}{{path}}"><img src="{{@root.site.assets}}/covers/{{cover}}" alt="The cover of {{title}}" loading="lazy"></a>
<h3 class="font-serif text-lg">{{title}}</h3>
<p class="author">by <a href="/search?author={{author}}">{{author}}</a></p>
<p class="blurb text-stone-600">{{blurb}}</p>
<p class="price">{{$fixed price 2}} EUR, {{#if stock > 0}}{{stock}} on the shelf{{else}}being reprinted{{/if}}</p>
<ul class="genres flex gap-2">{{#each genres}}<li><a href="/genres/{{this}}">{{this}}</a></li>{{/each}}</ul>
</article>)html");

inline constexpr auto page =
    STUBBLE(R"html({{< frame}}{{+title}}Basket of {{user.name}}{{/title}}{{+main}}
<h1 class="my-6 font-serif text-4xl">Your basket</h1>
{{#each warnings}}<p class="rounded bg-amber-100 p-2" role="status">{{this}}</p>{{/each}}
<table class="w-full">
<thead><tr><th scope="col">Line</th><th scope="col">Title</th><th scope="col">Copies</th><th scope="col">Each</th><th scope="col">Amount</th></tr></thead>
<tbody>{{#each cart.lines}}
<tr class="line{{#if is_wrapped}} wrapped{{/if}}" data-book="{{id}}"><td>{{@index}}</td><td><a href="{{@root.site.base}}{{path}}">{{title}}</a></td>
<td><input type="number" name="copies" min="0" value="{{quantity}}"></td><td>{{$fixed price 2}}</td><td>{{$fixed total 2}}</td></tr>
{{else}}<tr><td colspan="5">Nothing here yet.</td></tr>{{/each}}</tbody>
<tfoot>
<tr><th scope="row" colspan="4">Books</th><td>{{$fixed cart.goods 2}}</td></tr>
<tr><th scope="row" colspan="4">Postage{{#if cart.voucher}} with the voucher {{cart.voucher}}{{/if}}</th><td>{{$fixed cart.postage 2}}</td></tr>
<tr class="font-bold"><th scope="row" colspan="4">To pay</th><td>{{$fixed cart.total 2}}</td></tr>
</tfoot>
</table>
<div class="my-6 grid grid-cols-2 gap-4">
<section><h2>Send to</h2>{{> address cart.delivery}}</section>
<section><h2>Invoice to</h2>{{> address cart.invoice}}</section>
</div>
<form method="post" action="/customers/{{user.id}}/orders"><input type="hidden" name="token" value="{{token}}">
<button class="rounded bg-stone-900 px-4 py-2 text-white">Order for {{$fixed cart.total 2}} EUR</button></form>
<h2 class="mt-10 font-serif text-2xl">Readers also chose</h2>
<div class="grid grid-cols-3 gap-6">{{#each suggestions}}{{> book}}{{/each}}</div>
{{/main}}{{/frame}})html");

inline constexpr auto composed =
    page.with(stubble::partial<"frame">(frame), stubble::partial<"header">(header),
              stubble::partial<"footer">(footer), stubble::partial<"address">(address),
              stubble::partial<"book">(book));

} // namespace bench::shop_views
